fn add_tag(tag: &str, tags: Option<Vec<String>>) -> Vec<String> {
    let mut tags = tags.unwrap_or_default();
    tags.push(tag.into());
    tags
}

fn main() {
    println!("{:?}", add_tag("new", None));
    println!("{:?}", add_tag("sale", None));
}
