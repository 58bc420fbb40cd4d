fn main() {
    let mut issued = 7;
    let ticket = issued;
    issued += 1;
    println!("{ticket} {issued}");

    issued += 1;
    println!("{issued}");
}
