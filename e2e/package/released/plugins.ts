import type { Plugin as EsbuildPlugin } from "esbuild";
import type { NextConfig } from "next";
import type { Plugin as RollupPlugin } from "rollup";
import { withSsgoi, type SsgoiAutoKeyOptions } from "ssgoi-vt/next-plugin";
import forEsbuild, { type SsgoiAutoKeyOptions as EsbuildOptions } from "ssgoi-vt/unplugin/esbuild";
import forRollup, { type SsgoiAutoKeyOptions as RollupOptions } from "ssgoi-vt/unplugin/rollup";
import forVite, { type SsgoiAutoKeyOptions as ViteOptions } from "ssgoi-vt/unplugin/vite";
import forWebpack, { type SsgoiAutoKeyOptions as WebpackOptions } from "ssgoi-vt/unplugin/webpack";
import type { PluginOption } from "vite";
import type { WebpackPluginInstance } from "webpack";

const options: SsgoiAutoKeyOptions = {
  include: [".tsx", "ts"],
  exclude: ["node_modules", /\.test\./],
};
const nextConfig: NextConfig = { basePath: "/app" };

export const nextObject: NextConfig = withSsgoi(nextConfig, options);
export const nextDefault: NextConfig = withSsgoi();
export const nextFunction: (phase: string) => NextConfig = withSsgoi((phase: string) => ({
  env: { phase },
}));
export const nextAsync: () => Promise<NextConfig> = withSsgoi(async () => nextConfig);

export const esbuild: EsbuildPlugin[] = [
  forEsbuild(),
  forEsbuild(options satisfies EsbuildOptions),
];
export const rollup: RollupPlugin[] = [forRollup(), forRollup(options satisfies RollupOptions)];
export const vite: PluginOption[] = [forVite(), forVite(options satisfies ViteOptions)];
export const webpack: WebpackPluginInstance[] = [
  forWebpack(),
  forWebpack(options satisfies WebpackOptions),
];
