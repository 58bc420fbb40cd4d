use std::collections::HashSet;
use std::hash::{Hash, Hasher};

struct Tag(&'static str);

impl PartialEq for Tag {
    fn eq(&self, other: &Self) -> bool {
        self.0.to_lowercase() == other.0.to_lowercase()
    }
}

impl Eq for Tag {}

impl Hash for Tag {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.to_lowercase().hash(state);
    }
}

fn main() {
    println!("{}", Tag("News") == Tag("news"));
    println!("{}", HashSet::from([Tag("News"), Tag("news")]).len());
}
