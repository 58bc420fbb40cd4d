#[derive(Default)]
pub struct Speaker {
    volume: u8,
}

impl Speaker {
    pub fn volume(&self) -> u8 {
        self.volume
    }

    pub fn set_volume(&mut self, level: u8) -> Result<(), String> {
        if level > 10 {
            return Err("out of range".into());
        }
        self.volume = level;
        Ok(())
    }
}

fn main() {
    let mut speaker = Speaker::default();
    speaker.set_volume(4).expect("in range");
    if speaker.set_volume(11).is_err() {
        println!("still {}", speaker.volume());
    }
}
