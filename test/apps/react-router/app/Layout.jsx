import { Scripts } from 'react-router'

export const Layout = ({ children }) => (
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
