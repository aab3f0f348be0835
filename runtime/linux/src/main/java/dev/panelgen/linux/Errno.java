package dev.panelgen.linux;

/** The error numbers that have a meaning here, as ARM, x86 and RISC-V count them. */
final class Errno {
    static final int EPERM = 1;
    static final int ENOENT = 2;
    static final int EINTR = 4;
    static final int EIO = 5;
    static final int ENXIO = 6;
    static final int EAGAIN = 11;
    static final int ENOMEM = 12;
    static final int EACCES = 13;
    static final int EBUSY = 16;
    static final int ENODEV = 19;
    static final int EISDIR = 21;
    static final int EINVAL = 22;
    static final int EMFILE = 24;
    static final int ENOTTY = 25;
    static final int EMSGSIZE = 90;
    static final int EOPNOTSUPP = 95;
    static final int ESHUTDOWN = 108;
    static final int ETIMEDOUT = 110;
    static final int EREMOTEIO = 121;

    private Errno() {}

    /** Returns the name to search for, and what it means. */
    static String describe(int errno) {
        return switch (errno) {
            case EPERM -> "EPERM, operation not permitted";
            case ENOENT -> "ENOENT, no such file";
            case EIO -> "EIO, input/output error";
            case ENXIO -> "ENXIO, no such device or address";
            case EAGAIN -> "EAGAIN, try again";
            case ENOMEM -> "ENOMEM, out of memory";
            case EACCES -> "EACCES, permission denied";
            case EBUSY -> "EBUSY, in use";
            case ENODEV -> "ENODEV, no such device";
            case EISDIR -> "EISDIR, is a directory";
            case EINVAL -> "EINVAL, invalid argument";
            case EMFILE -> "EMFILE, too many open files";
            case ENOTTY -> "ENOTTY, wrong kind of device";
            case EMSGSIZE -> "EMSGSIZE, message too long";
            case EOPNOTSUPP -> "EOPNOTSUPP, not supported";
            case ESHUTDOWN -> "ESHUTDOWN, shut down";
            case ETIMEDOUT -> "ETIMEDOUT, timed out";
            case EREMOTEIO -> "EREMOTEIO, remote I/O error";
            default -> "errno " + errno;
        };
    }

    /** Returns a whole message. The advice may be empty. */
    static String message(String place, String problem, int errno, String advice) {
        return (place + ": " + problem + " (" + describe(errno) + "). " + advice).strip();
    }
}
