fn main() {
    let mode: u8 = 0b0110;
    let (low, set) = (mode & 0b0011, mode | 0b0001);
    println!("{low} {set} {}", mode ^ 0b1111);
    println!("{}", mode & !0b0010);
    println!("{} {}", mode << 2, mode >> 1);
}
