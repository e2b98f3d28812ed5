/** Whether a jar is a request's. The page's code asks too, and must not import the server's. */
export const isServerJar = (jar?: object): boolean => !!jar && 'getSetCookie' in jar
