void main() {
    var tracks = new ArrayList<>(
        List.of("intro", "ad", "song", "talk", "news", "outro")
    );
    IO.println(tracks.remove(1));
    tracks.subList(2, 4).clear();
    IO.println(tracks);
}
