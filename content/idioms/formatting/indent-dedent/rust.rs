fn main() {
    let block = "    server:\n      port: 80";
    let margin = block
        .lines()
        .filter_map(|line| line.find(|c| c != ' '))
        .min()
        .unwrap_or(0);
    for line in block.lines() {
        println!("> {}", line.get(margin..).unwrap_or(""));
    }
}
