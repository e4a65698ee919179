export default {
  rewrites: async () => [
    { source: "/p/:slug", destination: "/rewrites/post?slug=:slug" },
    { source: "/s/:slug", destination: "/rewrites/static" },
  ],
};
