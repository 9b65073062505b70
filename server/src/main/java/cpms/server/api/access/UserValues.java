package cpms.server.api.access;

import cpms.db.access.UserStore;

/**
 * What can be edited of a user, from which their version is made.
 *
 * @param password its salted hash
 */
public record UserValues(String role, String password) {
    public static UserValues of(UserStore.User user) {
        return new UserValues(Fields.word(user.role()), user.password());
    }
}
