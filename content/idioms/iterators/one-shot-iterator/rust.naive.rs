fn main() {
    let lines = "eggs\nmilk".lines();
    println!("{}", lines.count());
    for line in lines {
        println!("{line}");
    }
}
