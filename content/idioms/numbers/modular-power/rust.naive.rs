fn main() {
    println!("{}", 7_u128.pow(222) % 1009);
    println!("{}", 7_u128.pow(1009 - 2) % 1009);
}
