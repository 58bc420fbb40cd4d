use std::collections::HashMap;
use std::ops::Index;

#[derive(Default)]
struct Headers(HashMap<String, String>);

impl Headers {
    fn insert(&mut self, key: &str, value: &str) {
        self.0.insert(key.to_lowercase(), value.into());
    }
    fn contains(&self, key: &str) -> bool {
        self.0.contains_key(&key.to_lowercase())
    }
    fn len(&self) -> usize {
        self.0.len()
    }
}

impl Index<&str> for Headers {
    type Output = str;
    fn index(&self, key: &str) -> &str {
        &self.0[&key.to_lowercase()]
    }
}

fn main() {
    let mut h = Headers::default();
    h.insert("Accept", "json");
    println!("{} {} {}", &h["ACCEPT"], h.contains("Host"), h.len());
}
