// cargo add indexmap@2.15.0
use indexmap::IndexMap;

fn main() {
    let mut cache = IndexMap::new();
    for page in ["home", "faq", "home", "shop"] {
        cache.shift_remove(page);
        cache.insert(page, page.len());
        if cache.len() > 2 {
            cache.shift_remove_index(0);
        }
    }
    println!("{:?}", cache.keys());
}
