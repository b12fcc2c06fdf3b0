import type { CatalogEntry } from '../entry';
import { onUnix } from './on-unix';

export const JVM: readonly CatalogEntry[] = [
  {
    name: 'java',
    args: ['-version'],
    pattern: /^\S+ version "([^"]+)"/m,
    patternOnly: true,
    scheme: 'java',
    packages: {
      apt: 'default-jre-headless',
      dnf: 'java-latest-openjdk-headless',
      apk: 'openjdk21-jre-headless',
      brew: 'openjdk',
      choco: 'temurin',
      winget: 'EclipseAdoptium.Temurin.21.JDK',
    },
  },
  {
    name: 'javac',
    args: ['-version'],
    pattern: /^javac (\d\S*)/m,
    patternOnly: true,
    scheme: 'java',
    packages: {
      apt: 'default-jdk-headless',
      dnf: 'java-latest-openjdk-devel',
      apk: 'openjdk21-jdk',
      pacman: 'jdk-openjdk',
      brew: 'openjdk',
      choco: 'temurin',
      winget: 'EclipseAdoptium.Temurin.21.JDK',
    },
  },
  {
    name: 'jar',
    also: ['javadoc'],
    pattern: /^(?:jar|javadoc) (\d\S*)/m,
    patternOnly: true,
    scheme: 'java',
    packages: {
      apt: 'default-jdk-headless',
      dnf: 'java-latest-openjdk-devel',
      apk: 'openjdk21-jdk',
      pacman: 'jdk-openjdk',
      brew: 'openjdk',
      choco: 'temurin',
      winget: 'EclipseAdoptium.Temurin.21.JDK',
    },
  },
  {
    name: 'kotlin',
    args: ['-version'],
    pattern: /^Kotlin version (\S+)/m,
    patternOnly: true,
    packages: { apt: 'kotlin', brew: 'kotlin' },
  },
  {
    name: 'kotlinc',
    args: ['-version'],
    pattern: /\bkotlinc-jvm (\S+)/,
    patternOnly: true,
    packages: { apt: 'kotlin', brew: 'kotlin' },
  },
  {
    name: 'scala',
    also: ['scalac'],
    args: ['-version'],
    pattern: /^Scala (?:(?:code runner|compiler) version|version \(default\):) (\S+)/m,
    patternOnly: true,
    packages: { apt: 'scala', brew: 'scala' },
  },
  {
    name: 'groovy',
    pattern: /^Groovy Version: (\S+)/m,
    patternOnly: true,
    packages: { apt: 'groovy', brew: 'groovy' },
  },
  {
    name: 'mvn',
    pattern: /^(?:Apache Maven|Maven version:) (\S+)/m,
    patternOnly: true,
    packages: onUnix('maven', { choco: 'maven' }),
  },
  {
    name: 'gradle',
    pattern: /^Gradle (\d\S*)/m,
    patternOnly: true,
    packages: { apt: 'gradle', pacman: 'gradle', brew: 'gradle', choco: 'gradle' },
  },
  {
    name: 'ant',
    args: ['-version'],
    pattern: /^Apache Ant\S* version (\S+)/m,
    patternOnly: true,
    packages: { apt: 'ant', dnf: 'ant', apk: 'apache-ant', pacman: 'ant', brew: 'ant' },
  },
  // Some launchers download sbt itself before they answer anything.
  { name: 'sbt', args: null, packages: { brew: 'sbt' } },
  // The launcher downloads Leiningen on its first run.
  { name: 'lein', args: null, packages: { apt: 'leiningen' } },
];
