fn main() {
    let n = 202;
    println!("{n:#x} {n:04X} {n:o} {n:b}");
}
