use std::collections::HashMap;

#[derive(Default)]
struct Cache {
    pages: HashMap<String, String>,
}

impl Cache {
    fn get(&self, path: &str) -> Option<&str> {
        self.pages.get(path).map(String::as_str)
    }

    fn set(&mut self, path: String, page: String) {
        self.pages.insert(path, page);
    }
}

// show
fn main() {
    let mut cache = Cache::default();
    cache.set("/".into(), "v1".into());
    let old = cache.get("/");
    cache.set("/".into(), "v2".into());
    println!("{old:?} {:?}", cache.get("/"));
}
