//DEPS com.google.code.gson:gson:2.13.2
import com.google.gson.GsonBuilder;
import com.google.gson.annotations.Expose;
import com.google.gson.annotations.SerializedName;

record Account(
    @Expose @SerializedName("_id") int id,
    @Expose String displayName,
    @Expose(serialize = false) String token
) {}

void main() {
    var gson = new GsonBuilder()
        .excludeFieldsWithoutExposeAnnotation()
        .create();
    var text = """
    {"_id": 7, "displayName": "Ann", "token": "x9"}""";
    var account = gson.fromJson(text, Account.class);
    IO.println(account.displayName() + " " + account.token());
    IO.println(gson.toJson(account));
}
