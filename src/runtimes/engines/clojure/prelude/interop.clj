;; Classes and method calls.
(ns jvm.interop
  (:require [jvm.overrides :refer [provide override]]))

(defprotocol Methods
  "What deftype, defrecord and reify implement in the place of Java interfaces and protocols."
  (-interfaces [this])
  (-has? [this method])
  (-call [this method args]))

(defn own-methods? [x]
  (and (some? x) (not (string? x)) (not (number? x)) (satisfies? Methods x)))

(defn has-method? [x method]
  (and (own-methods? x) (-has? x method)))

(defn java-class? [x]
  (and (fn? x) (some? (.-javaName x))))

(defn user-type?
  "Whether x was made by deftype or defrecord."
  [x]
  (and (own-methods? x) (-has? x :fields)))

(def atom-type (type (atom nil)))

(defn- collection-class-name [x]
  (cond
    (map-entry? x) "MapEntry"
    (vector? x) "PersistentVector"
    (map? x) (cond
               (sorted? x) "PersistentTreeMap"
               (identical? (type x) (type {})) "PersistentArrayMap"
               :else "PersistentHashMap")
    (set? x) (if (sorted? x) "PersistentTreeSet" "PersistentHashSet")
    (instance? PersistentQueue x) "PersistentQueue"
    (instance? LazySeq x) "LazySeq"
    (instance? Cons x) "Cons"
    (list? x) "PersistentList"
    :else "ISeq"))

(defn- class-name [x]
  (cond
    (string? x) "String"
    (number? x) (if (integer? x) "Long" "Double")
    (boolean? x) "Boolean"
    (keyword? x) "Keyword"
    (symbol? x) "Symbol"
    (coll? x) (collection-class-name x)
    (java-class? x) "Class"
    (fn? x) "Fn"
    (uuid? x) "UUID"
    (inst? x) "Date"
    (instance? atom-type x) "Atom"
    :else (or (.-className x) (js/jvm.timeClassName x) "Object")))

(defn class-of [x]
  (cond
    (nil? x) nil
    (user-type? x) (type x)
    (instance? js/Error x) (js/jvm.errorClass x)
    :else (js/jvm.classNamed (class-name x))))

(defn- subclass? [child parent]
  (or (identical? child parent)
      (and (java-class? child) (java-class? parent) (js/jvm.isSubclass child parent))))

(defn instance-of? [wanted x]
  (boolean
    (and (some? x)
         (or (identical? wanted (js/jvm.classNamed "Object"))
             (subclass? (class-of x) wanted)
             (and (record? x) (subclass? (js/jvm.classNamed "IRecord") wanted))
             (and (own-methods? x) (some #(subclass? % wanted) (-interfaces x)))))))

(defn class-label [c]
  (if (java-class? c) (.-javaName c) (str c)))

(def object-methods
  "What every object answers to. Later files add to it."
  (atom {"getClass" class-of
         "getName" #(if (ident? %) (name %) (class-label %))
         "getSimpleName" #(re-find #"[^.]*$" (class-label %))
         "equals" =
         "size" count
         "isEmpty" empty?
         "containsKey" contains?
         "contains" (fn [coll x] (boolean (some #(= x %) coll)))
         "get" #(if (sequential? %1) (nth %1 %2) (get %1 %2))
         "indexOf" (fn [coll x] (or (first (keep-indexed #(when (= x %2) %1) coll)) -1))
         "lastIndexOf" (fn [coll x] (or (last (keep-indexed #(when (= x %2) %1) coll)) -1))}))

(defn invoke [method target & args]
  (if (has-method? target method)
    (-call target method (cons target args))
    (if-let [found (js/jvm.methodOf target method)]
      (apply found args)
      (if-let [shared (@object-methods method)]
        (apply shared target args)
        (if (and (user-type? target) (contains? (-call target :fields [target]) method))
          (get (-call target :fields [target]) method)
          (js/jvm.missingMethod method (class-label (class-of target))))))))

(defn add-static! [class member value]
  (when-not (aget js/jvm.statics class)
    (aset js/jvm.statics class #js {}))
  (aset js/jvm.statics class member value))

(add-static! "PersistentQueue" "EMPTY" #queue [])
(add-static! "UUID" "randomUUID" random-uuid)

(def reading-line
  "The line of the tag that is being read. An error in a tag's reader has no place of its own."
  (atom nil))

(def readers
  "For the tags that rewrite.ts writes. Each is given its token as a list of lines."
  (update-vals
    {'jvm/char js/jvm.readChar
     'jvm/number js/jvm.readNumber
     'jvm/regex #(js/jvm.Pattern. %)
     'jvm/method #(partial invoke %)
     'jvm/new js/jvm.constructorOf
     'jvm/static #(apply js/jvm.staticMember (.split % "/"))
     'jvm/missing js/jvm.missingClass
     'jvm/unknown js/jvm.unknownClass}
    (fn [read-token]
      (fn [lines]
        (reset! reading-line (:line (meta lines)))
        (let [value (read-token (.join (to-array lines) "\n"))]
          (reset! reading-line nil)
          value)))))

(.forEach js/jvm.classes (fn [c short-name] (provide (symbol "jvm.class" short-name) c)))

(provide 'class class-of)
(provide 'instance? instance-of?)
(override type [x] (or (:type (meta x)) (class-of x)))
(override isa?
  ([child parent] (or (subclass? child parent) (isa? child parent)))
  ([hierarchy child parent] (or (subclass? child parent) (isa? hierarchy child parent))))
(override ex-message [e] (when (instance? js/Error e) (js/jvm.messageOf e)))
(override ex-cause [e] (when (instance? js/Error e) (.-cause e)))
