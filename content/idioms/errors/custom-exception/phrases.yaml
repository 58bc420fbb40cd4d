- id: define
  label: Define it
  code:
    python: |
      class OutOfStock(Exception):
          def __init__(self, left): …
    clojure: (ex-info … {:type ::out-of-stock, :left stock})
    scala: |
      enum OrderError:
        case OutOfStock(left: Int)
    go: |
      type OutOfStockError struct{ Left int }
      func (e *OutOfStockError) Error() string { … }

- id: catch
  label: Read its data
  code:
    python: |
      except OutOfStock as error: … error.left …
    clojure: |
      (catch clojure.lang.ExceptionInfo e
        (let [{:keys [type left]} (ex-data e)] …))
    scala: case Left(OrderError.OutOfStock(left)) => …
    go: |
      if short, ok := errors.AsType[*OutOfStockError](err); ok {
        … short.Left …
      }
