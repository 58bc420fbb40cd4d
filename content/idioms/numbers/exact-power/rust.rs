fn main() {
    println!("{}", 3_u128.pow(40));
}
