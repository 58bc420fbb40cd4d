- id: group
  code:
    python: |
      ML_PER_CUP = 240
      def to_ml(cups): …
    clojure: |
      (ns kitchen.units)
      (def ml-per-cup 240)
      (defn ->ml [cups] …)
    scala: |
      object Units:
        val MlPerCup = 240
        def toMl(cups: Int): Int = …
    go: |
      const MlPerCup = 240
      func ToMl(cups int) int { … }
    rust: |
      mod units {
          pub const ML_PER_CUP: u32 = 240;
          pub fn to_ml(cups: u32) -> u32 { … }
      }
    typescript: |
      export const ML_PER_CUP = 240;
      export function toMl(cups: number): number { … }
    java: |
      final class Units {
          static final int ML_PER_CUP = 240;
          … static int toMl(int cups) { … }
      }
    ruby: |
      module Units
        ML_PER_CUP = 240
        def self.to_ml(cups) = …
      end
    elixir: defmodule Kitchen.Units do … end
    common-lisp: |
      (defpackage :units
        (:use :cl)
        (:export #:+ml-per-cup+ #:to-ml))
