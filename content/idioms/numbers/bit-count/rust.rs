fn main() {
    let mask: u32 = 180;
    let length = u32::BITS - mask.leading_zeros();
    println!("{} {length}", mask.count_ones());
}
