const tracks = ["intro", "ad", "song", "talk", "news", "outro"];
const [removed] = tracks.splice(1, 1);
console.log(removed);
tracks.splice(2, 2);
console.log(tracks);
