fn main() {
    println!("{:?}", vec![0; 4]);
    println!("{:?}", ["on", "off"].repeat(2));
}
