package io.starloom.hosting;

import java.net.InetAddress;
import java.net.UnknownHostException;

/** Tells the addresses that only this machine can reach from all others. */
public final class Addresses {
    private Addresses() {}

    public static boolean isLoopback(String host) {
        try {
            return InetAddress.getByName(host).isLoopbackAddress();
        } catch (UnknownHostException e) {
            return false;
        }
    }
}
