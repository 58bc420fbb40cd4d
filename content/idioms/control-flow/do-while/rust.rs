fn main() {
    let (mut items, mut pages) = (0, 0);
    loop {
        pages += 1;
        items -= 10;
        if items <= 0 {
            break;
        }
    }
    println!("{pages}");
}
