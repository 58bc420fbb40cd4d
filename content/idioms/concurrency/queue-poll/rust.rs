use std::sync::mpsc;

fn main() {
    let (sender, alerts) = mpsc::sync_channel(1);
    for alert in ["disk", "cpu"] {
        if sender.try_send(alert).is_err() {
            println!("dropped {alert}");
        }
    }
    for _ in 0..2 {
        println!("{}", alerts.try_recv().unwrap_or("idle"));
    }
}
