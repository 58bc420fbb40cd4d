// cargo add clap@4.6.10 --features derive
use clap::Parser;

#[derive(Parser)]
enum Command {
    Status,
    Scale {
        #[arg(long, default_value_t = 1)]
        replicas: u32,
    },
}

fn main() {
    match Command::parse() {
        Command::Status => println!("running"),
        Command::Scale { replicas } => {
            println!("scaling to {replicas}")
        }
    }
}
