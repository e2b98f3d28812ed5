/** The row of newestHosts.js that scripts/newest.js is running, with the versions that it has chosen. */
export const newest = process.env.NEWEST ? JSON.parse(process.env.NEWEST) : undefined
