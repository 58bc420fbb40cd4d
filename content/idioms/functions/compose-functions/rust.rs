fn triple(price: u32) -> u32 {
    price * 3
}

fn add_postage(price: u32) -> u32 {
    price + 4
}

fn checkout(price: u32) -> u32 {
    add_postage(triple(price))
}

fn main() {
    println!("{}", checkout(30));
}
