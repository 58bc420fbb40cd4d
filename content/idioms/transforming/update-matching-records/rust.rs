#[derive(Debug)]
struct Item {
    name: &'static str,
    price: u32,
}

fn main() {
    let mut items = [("lamp", 40), ("mug", 8)]
        .map(|(name, price)| Item { name, price });
    let mut sale = Vec::new();
    for item in &mut items {
        if item.price > 20 {
            item.price -= 5;
            sale.push(item);
        }
    }
    println!("{sale:?}");
}
