// cargo add serde@1.0.228 --features derive
// cargo add serde_json@1.0.145
use serde_json::{Value, json};

fn deep_merge(a: &mut Value, b: Value) {
    match (a, b) {
        (Value::Object(a), Value::Object(b)) => {
            for (key, value) in b {
                deep_merge(
                    a.entry(key).or_insert(Value::Null),
                    value,
                );
            }
        }
        (a, b) => *a = b,
    }
}

fn main() {
    let mut base = json!({"db": {"port": 5432, "pool": 5}});
    deep_merge(&mut base, json!({"db": {"pool": 1}}));
    println!("{base}");
}
