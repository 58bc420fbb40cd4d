fn main() {
    let x = -2.5_f64;
    println!("{} {}", x.floor() as i64, x.ceil() as i64);
    let (items, per_page) = (45_u32, 20);
    println!("{}", items.div_ceil(per_page));
}
