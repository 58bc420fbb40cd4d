// cargo add serde@1.0.228 --features derive
// cargo add serde_json@1.0.145
use serde_json::json;

fn main() {
    let user = json!({ "name": "Ann", "age": 30, "admin": false });
    println!("{user}");
}
