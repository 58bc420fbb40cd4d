fn main() {
    println!("{:?}", 6.25_f64.sqrt());
    println!("{:?} {:?}", 100_f64.log10(), 8_f64.log2());
    println!("{:?}", 0_f64.exp().ln());
}
