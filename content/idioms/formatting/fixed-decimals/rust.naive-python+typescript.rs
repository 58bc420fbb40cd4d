fn main() {
    let (price, shipping) = (12.3456, 3);
    println!("{price:.2}");
    println!("{shipping:.2}");
}
