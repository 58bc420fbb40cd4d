use std::collections::HashMap;
use std::sync::RwLock;

#[derive(Default)]
struct Cache(RwLock<HashMap<String, i32>>);

impl Cache {
    fn get(&self, key: &str) -> Option<i32> {
        self.0.read().unwrap().get(key).copied()
    }
    fn put(&self, key: &str, value: i32) {
        self.0.write().unwrap().insert(key.into(), value);
    }
}

fn main() {
    let cache = Cache::default();
    cache.put("oslo", 4);
    println!("{:?}\n{:?}", cache.get("oslo"), cache.get("lima"));
}
