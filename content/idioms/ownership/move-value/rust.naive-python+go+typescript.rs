// hide
struct Order {
    items: Vec<&'static str>,
}

fn place(items: Vec<&'static str>) -> Order {
    Order { items }
}

// show
fn main() {
    let items = vec!["tea", "rye"];
    let order = place(items);
    println!("{:?} {}", order.items, items.len());
}
