fn main() {
    println!("{}", u32::from('A'));
    println!("{}", char::from(b'A' + 2));
    if let Some(rocket) = char::from_u32(0x1F680) {
        println!("{rocket}");
    }
}
