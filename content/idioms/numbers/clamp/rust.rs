fn main() {
    for volume in [-5, 40, 130] {
        println!("{}", volume.clamp(0, 100));
    }
}
