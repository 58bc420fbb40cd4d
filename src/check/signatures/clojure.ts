export const namespaceOf = (text: string): string | undefined =>
  /^\s*\(ns\s+(?:\^(?:\{[^}]*\}|\S+)\s+)*([^\s()]+)/m.exec(text)?.[1];

/** Clojure that describes a loaded namespace as `Declarations`. Each arity is a function of its own. */
export const CLOJURE_REFLECTION = String.raw`
(defn- json [value]
  (cond
    (map? value) (str "{" (str/join "," (map #(str (pr-str (name (key %))) ":" (json (val %))) value)) "}")
    (sequential? value) (str "[" (str/join "," (map json value)) "]")
    :else (pr-str value)))

(defn- shape-of [form]
  (if (and (map? form) (:keys form))
    {:kind "record" :name "" :keys true
     :fields (map #(hash-map :name (str (keyword %)) :shape {:kind "any"} :optional true) (:keys form))}
    {:kind ({"String" "text" "long" "int" "Long" "int" "double" "float" "Double" "float" "bytes" "bytes"}
            (str (:tag (meta form))) "any")}))

(defn- parameters-of [arglist]
  (let [[fixed [_ more]] (split-with #(not= '& %) arglist)
        parameter #(hash-map :name (if (symbol? %) (name %) "_") :shape (shape-of %))
        optional #(assoc (parameter %) :optional true)]
    (concat (map parameter fixed)
            (cond
              (map? more) [(optional more)]
              (vector? more) (map optional more)
              more [{:name (name more) :shape {:kind "list" :item {:kind "any"}} :rest true :spread true}]))))

(defn- declarations-of [space]
  (let [found (mapcat (fn [[symbol var]]
                        (when (and (not (:macro (meta var))) (ifn? @var) (not-any? #(% @var) [coll? ident? var?]))
                          (map #(vector @var {:name (name symbol) :private (boolean (:private (meta var))) :parameters (parameters-of %)})
                               (:arglists (meta var) '[[& args]]))))
                      (sort-by key (ns-interns space)))]
    [(map first found) (json {:enums [] :functions (map second found)})]))
`;
