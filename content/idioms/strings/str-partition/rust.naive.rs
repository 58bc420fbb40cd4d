fn main() {
    let pair: Vec<_> = "query=a=b".splitn(2, '=').collect();
    println!("{} {}", pair[0], pair[1]);
    let address: Vec<_> = "[::1]:8080".rsplitn(2, ':').collect();
    println!("{} {}", address[0], address[1]);
}
