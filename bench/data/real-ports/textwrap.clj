;; A first draft of a port of textwrap from Python's standard library (PSF licence), left as it was written.
(ns textwrap
  (:require [clojure.string :as str]))

(def ^:private word-separator
  #"(?x)
    ( [\t\n\x0B\f\r\ ]+
    | (?<=[\w!\"'&.,?]) -{2,} (?=\w)
    | [^\t\n\x0B\f\r\ ]+?
      (?: - (?: (?<=[^\d\W]{2}-) | (?<=[^\d\W]-[^\d\W]-) ) (?=[^\d\W] -? [^\d\W])
        | (?=[\t\n\x0B\f\r\ ]|\z)
        | (?<=[\w!\"'&.,?]) (?=-{2,}\w) ) )")

(def ^:private defaults
  {:initial-indent "" :subsequent-indent "" :break-long-words true :max-lines nil :placeholder " [...]"})

(defn- expand-tabs [text]
  (first (reduce (fn [[out column] c]
                   (case c
                     \tab (let [n (- 8 (mod column 8))] [(apply str out (repeat n " ")) (+ column n)])
                     (\newline \return) [(str out c) 0]
                     [(str out c) (inc column)]))
                 ["" 0] text)))

(defn- chunks-of [text]
  (map first (re-seq word-separator (str/replace (expand-tabs text) #"[\t\n\x0B\f\r]" " "))))

(defn- length-of [chunks] (reduce + (map count chunks)))

(defn- break-word [line [chunk & more] width]
  (let [room (if (< width 1) 1 (- width (length-of line)))
        hyphen (str/last-index-of chunk "-" room)
        end (if (and hyphen (pos? hyphen) (some #(not= \- %) (subs chunk 0 hyphen))) (inc hyphen) room)
        end (min end (count chunk))]
    [(conj line (subs chunk 0 end)) (cons (subs chunk end) more)]))

(defn- take-line [chunks width {:keys [break-long-words]}]
  (loop [line [] chunks chunks]
    (let [chunk (first chunks)]
      (cond
        (nil? chunk) [line nil]
        (<= (+ (length-of line) (count chunk)) width) (recur (conj line chunk) (rest chunks))
        (<= (count chunk) width) [line chunks]
        break-long-words (break-word line chunks width)
        (empty? line) [[chunk] (rest chunks)]
        :else [line chunks]))))

(defn- cut-short [lines line indent room width placeholder]
  (loop [line line]
    (cond
      (and (seq line) (not (str/blank? (peek line))) (<= (+ (length-of line) (count placeholder)) room))
      (conj lines (str indent (str/join line) placeholder))

      (seq line) (recur (pop line))

      (and (seq lines) (<= (+ (count (str/trimr (peek lines))) (count placeholder)) width))
      (conj (pop lines) (str (str/trimr (peek lines)) placeholder))

      :else (conj lines (str indent (str/triml placeholder))))))

(defn wrap
  ([text] (wrap text 70))
  ([text width & {:as options}]
   (let [{:keys [initial-indent subsequent-indent max-lines placeholder] :as options} (merge defaults options)]
     (when-not (pos? width)
       (throw (ex-info "invalid width" {:width width})))
     (when (and max-lines
                (> (+ (count (if (> max-lines 1) subsequent-indent initial-indent)) (count (str/triml placeholder))) width))
       (throw (ex-info "placeholder too large for max width" {})))
     (loop [lines [] chunks (chunks-of text)]
       (if (empty? chunks)
         lines
         (let [indent (if (seq lines) subsequent-indent initial-indent)
               room (- width (count indent))
               chunks (if (and (seq lines) (str/blank? (first chunks))) (rest chunks) chunks)
               [line chunks] (take-line chunks room options)
               line (if (and (seq line) (str/blank? (peek line))) (pop line) line)
               last? (or (empty? chunks) (and (= 1 (count chunks)) (str/blank? (first chunks))))]
           (cond
             (empty? line) (recur lines chunks)

             (or (nil? max-lines) (< (inc (count lines)) max-lines) (and last? (<= (length-of line) room)))
             (recur (conj lines (str indent (str/join line))) chunks)

             :else (cut-short lines line indent room width placeholder))))))))

(defn fill
  ([text] (fill text 70))
  ([text width & {:as options}] (str/join "\n" (wrap text width options))))

(defn shorten [text width & {:as options}]
  (fill (str/join " " (str/split (str/trim text) #"\s+")) width (assoc options :max-lines 1)))

(defn dedent [text]
  (let [lines (str/split-lines text)
        margins (map #(re-find #"^[ \t]*" %) (remove str/blank? lines))
        margin (if (seq margins) (count (take-while #(apply = %) (apply map vector margins))) 0)]
    (str/join "\n" (map #(if (str/blank? %) "" (subs % margin)) lines))))

(defn indent [text prefix]
  (str/join (map #(if (str/blank? %) % (str prefix %)) (re-seq #"[^\n]*\n|[^\n]+" text))))
