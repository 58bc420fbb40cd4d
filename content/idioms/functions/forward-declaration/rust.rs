fn serve(shots: u32) -> &'static str {
    if shots == 0 { "server misses" } else { receive(shots - 1) }
}

fn receive(shots: u32) -> &'static str {
    if shots == 0 { "receiver misses" } else { serve(shots - 1) }
}

fn main() {
    println!("{}", serve(5));
}
