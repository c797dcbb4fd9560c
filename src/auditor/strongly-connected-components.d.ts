declare module 'strongly-connected-components' {
  /** Takes, for each vertex, the vertices that it points to. */
  export default function stronglyConnectedComponents(adjacency: number[][]): { components: number[][] };
}
