import { Scripts } from '@tanstack/react-router'

export const shellComponent = ({ children }) => (
  <html lang="en">
    <head>
      <link rel="icon" href="data:," />
    </head>
    <body>
      {children}
      <Scripts />
    </body>
  </html>
)
