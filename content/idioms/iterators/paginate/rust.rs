use std::iter;

// hide
struct Page {
    items: Vec<&'static str>,
    next: Option<&'static str>,
}

fn fetch(token: &str) -> Page {
    match token {
        "start" => Page { items: vec!["a", "b"], next: Some("p2") },
        _ => Page { items: vec!["c"], next: None },
    }
}

// show
fn all_items() -> impl Iterator<Item = &'static str> {
    let mut token = Some("start");
    iter::from_fn(move || {
        let page = fetch(token?);
        token = page.next;
        Some(page.items)
    })
    .flatten()
}

fn main() {
    println!("{:?}", all_items().collect::<Vec<_>>());
}
