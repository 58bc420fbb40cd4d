fn main() {
    println!("{:=^15}", " Menu ");
}
