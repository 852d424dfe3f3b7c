package org.furrow.templates;

/**
 * One file of a field kit.
 *
 * @param name its path from the plan's folder, in ASCII letters, digits, hyphens and a dot, after any {@code sites/}
 * @param description what it is for, in a few words
 * @param mediaType its media type, for a download
 * @param site the number of the one site that it is for; 0 if it is for the whole plan
 */
public record KitFile(String name, String description, String mediaType, int site) {}
