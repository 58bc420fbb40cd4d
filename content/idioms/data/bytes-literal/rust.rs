fn main() {
    let magic = b"\x89PNG";
    println!("{} {}", magic[0], magic[1]);
}
